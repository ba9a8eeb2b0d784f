package acme

/** An arithmetic expression. */
enum Tree {
  case Number(value: Int)
  case Sum(left: Tree, right: Tree)
}
