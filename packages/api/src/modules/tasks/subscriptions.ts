import { subscribeTo } from '../../platform/events.ts'
import { orderErased } from '../orders/index.ts'
import { eraseInTasks } from './erase.ts'

export const taskSubscriptions = [subscribeTo(orderErased, eraseInTasks)]
