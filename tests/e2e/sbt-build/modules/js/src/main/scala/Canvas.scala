package shapes

class Canvas {
  def clear(): Unit = () // -filtered
  def draw(): Unit = () // -breaking
}
