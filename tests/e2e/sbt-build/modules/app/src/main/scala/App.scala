package app

class App {
  def run(): Double = new shapes.Square().outline + new shapes.Shape().perimeter
}
