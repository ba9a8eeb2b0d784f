package shapes

class Square extends Shape {
  def side: Double = 0
}
