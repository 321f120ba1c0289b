// The top-level statements of an example, and those of earlier blocks that it depends on.
import ts from 'typescript'

const isDeclaring = (node) => ts.isIdentifier(node) && node.parent.name === node && !isUse(node)

function isUse(node) {
  const { parent } = node
  if (ts.isShorthandPropertyAssignment(parent)) return true
  return parent.name !== node && parent.propertyName !== node && !(ts.isQualifiedName(parent) && parent.right === node)
}

const isMember = (node) =>
  ts.isPropertyAccessExpression(node) ||
  ts.isObjectLiteralElement(node) ||
  ts.isClassElement(node) ||
  ts.isTypeElement(node)

/** The names that a statement reads and does not itself bind, at any depth. */
function freeNames(statement) {
  const free = new Set()
  const visit = (node, bound) => {
    if (ts.isIdentifier(node) && isUse(node) && !bound.has(node.text)) free.add(node.text)
    const own = ts.isFunctionLike(node) ? node.parameters : ts.isBlock(node) ? node.statements : []
    const inner = own.length > 0 ? new Set([...bound, ...own.flatMap(declaredNames)]) : bound
    ts.forEachChild(node, (child) => visit(child, inner))
  }
  visit(statement, new Set())
  return [...free]
}

function declaredNames(node) {
  if (ts.isIdentifier(node)) return isDeclaring(node) && !isMember(node.parent) ? [node.text] : []
  if (ts.isModuleDeclaration(node) || ts.isExpressionStatement(node)) return []
  if (node.name && !ts.isImportClause(node)) return declaredNames(node.name)
  const holdsNames = /^(Variable|First|Import|Named|\w+BindingPattern)/.test(ts.SyntaxKind[node.kind])
  const names = []
  if (holdsNames) ts.forEachChild(node, (child) => void names.push(...declaredNames(child)))
  return names
}

/** `describe` for `describe.each(…)(…)`, and `given` for `const role = given(…)`. */
function calledName(statement) {
  let node = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0].initializer
    : ts.isExpressionStatement(statement) && statement.expression
  if (!node || !ts.isCallExpression(node)) return undefined
  while (node.expression ?? node.tag) node = node.expression ?? node.tag
  return node.text
}

export const extensionOf = ({ language }) => (language === 'tsx' ? 'tsx' : 'ts')

/** The path in `vi.mock(path)` or `jest.mock(path)`. */
const mockedPath = (node) => /^(?:vi|jest)\.mock\('(.+)'\)$/.exec(node.getText())?.[1]

export function statementsOf(block) {
  const source = ts.createSourceFile(`example.${extensionOf(block)}`, block.code, ts.ScriptTarget.Latest, true)
  return source.statements.map((node, index, all) => ({
    block,
    // With the comments before it, and so that every line and column stays as it is in the block.
    text: block.code.slice(node.pos, index === all.length - 1 ? undefined : node.end),
    line: block.line + source.getLineAndCharacterOfPosition(node.pos).line,
    declares: declaredNames(node),
    uses: freeNames(node),
    calls: calledName(node),
    importsFrom: ts.isImportDeclaration(node) ? node.moduleSpecifier.text : undefined,
    mocks: mockedPath(node),
    augments: ts.isModuleDeclaration(node) ? node.name.text : undefined,
  }))
}

/** The latest earlier declaration of each name that `own` uses and does not declare, and so on, in the page's order. */
export function dependencies(own, earlierBlocks) {
  const earlier = earlierBlocks.flatMap(statementsOf)
  const needed = new Set()
  const resolve = (statement, visible) => {
    for (const name of statement.uses) {
      const found = visible.findLast(({ declares }) => declares.includes(name))
      if (!found || own.includes(found) || needed.has(found)) continue
      needed.add(found)
      resolve(
        found,
        earlier.filter(({ block }) => block.line <= found.block.line),
      )
    }
  }
  for (const statement of own) resolve(statement, [...earlier, ...own])
  return earlier.filter((statement) => needed.has(statement))
}
