package app

class App {
  def run(): Double = new shapes.Square().outline
  def around: Double = new shapes.Shape().perimeter // -upgraded
}
