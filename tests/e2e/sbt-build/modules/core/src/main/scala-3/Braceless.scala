package shapes

class Braceless:
  def kept: Int = 0
  def onlyInThree: Int = 0 // -three
