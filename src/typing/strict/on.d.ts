// Turns strict types on for the whole project. Only the types of expect-rspec/strict load this file.

declare namespace ExpectRspec {
  interface Settings {
    strict: true
  }
}
