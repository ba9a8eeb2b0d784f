package shapes

class Shape {
  def area: Double = 0
  def perimeter: Double = 0
}
