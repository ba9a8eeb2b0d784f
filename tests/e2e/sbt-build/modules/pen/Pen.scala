package shapes

class Pen {
  // +filtered def lift(): Unit = ()
  // +breaking def drop(): Unit = ()
  def use(colours: List[String]): Unit = () // -breaking
  // +breaking def use[A](colours: List[String]): Unit = ()
}
