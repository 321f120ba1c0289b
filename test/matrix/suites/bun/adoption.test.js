import { checkAdoption } from '../adoption.js'
import { STRICT } from '../target.js'

checkAdoption({ 'by default': {}, 'with files isolated': { entry: STRICT, flags: ['--isolate'] } })
