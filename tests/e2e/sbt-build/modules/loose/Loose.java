public class Loose {
  public void gone() {} // -filtered
}
