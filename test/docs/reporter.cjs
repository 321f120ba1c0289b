// A reporter for both runners. It writes the messages of each example's errors, and of the errors outside any test.
const { writeFileSync } = require('node:fs')

module.exports = class Reporter {
  tests = []
  others = []

  write() {
    writeFileSync(process.env.DOCS_RESULTS, JSON.stringify({ tests: this.tests, others: this.others }))
  }

  // Jest
  onRunComplete(_, { testResults }) {
    for (const file of testResults) {
      if (file.testExecError) this.others.push(file.failureMessage)
      for (const { ancestorTitles, status, failureDetails, failureMessages } of file.testResults) {
        const messages = failureDetails.map((error, index) => error?.message ?? failureMessages[index])
        this.tests.push({ id: ancestorTitles[0], ran: ['passed', 'failed'].includes(status), messages })
      }
    }
    this.write()
  }

  // Vitest
  onTestRunEnd(modules, unhandled) {
    const messagesOf = (errors = []) => errors.map((error) => error.message)
    this.others.push(...messagesOf(unhandled))
    for (const module of modules) {
      for (const group of [module, ...module.children.allSuites()]) this.others.push(...messagesOf(group.errors()))
      for (const test of module.children.allTests()) {
        const { state, errors } = test.result()
        const [id] = test.fullName.split(' > ')
        this.tests.push({ id, ran: ['passed', 'failed'].includes(state), messages: messagesOf(errors) })
      }
    }
    this.write()
  }
}
