import { checkAdoption } from '../adoption.js'

checkAdoption({ 'by default': {}, 'with files isolated': { flags: ['--isolate'] } })
