package shapes

class Square extends Shape {
  def side: Shape.Size = 0
  def doubled: Shape = grow(2)
  def outline: Double = perimeter // -filtered
  // +filtered def outline: Double = 0
}
