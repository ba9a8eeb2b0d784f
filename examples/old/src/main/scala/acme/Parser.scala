package acme

/** Reads sums, such as `1 + 2`. */
class Parser {
  def parse(text: String): Tree =
    text.split('+').map(term => Tree.Number(term.trim.toInt)).reduce[Tree](Tree.Sum(_, _))

  def parseAll(texts: List[String]): List[Tree] = texts.map(parse(_))

  private[acme] def debugName: String = "parser"
}
