import { installInBun } from './adapter/bun/install.js'

installInBun()
