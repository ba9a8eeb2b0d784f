package acme

/** Reads sums, such as `1 + 2`. */
class Parser {
  def parse(text: String, strict: Boolean = false): Tree = {
    val terms = text.split('+').map(term => if (strict) term else term.trim)
    terms.map(term => Tree.Number(term.toInt)).reduce[Tree](Tree.Sum(_, _))
  }

  def parseAll(lines: List[String]): List[Tree] = lines.map(parse(_))

  def accepts(text: String): Boolean = scala.util.Try(parse(text)).isSuccess
}
