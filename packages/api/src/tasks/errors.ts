import type { ErrorEntries } from '../errors/entry.ts'
import { type Phrase, phrase } from '../language.ts'

export const taskErrors = {
  TASK_NOT_FOUND: {
    number: 700001,
    status: 404,
    title: phrase('Task not found', '任务不存在'),
    meaning: phrase('No task that this caller may see has this ID.', '调用方可见的任务中没有此 ID。'),
    detail: (id: string) => phrase(`There is no task ${id}.`, `任务 ${id} 不存在。`),
  },
  TASK_ALREADY_FINISHED: {
    number: 700002,
    status: 422,
    title: phrase('Task already finished', '任务已结束'),
    meaning: phrase('Only a queued or running task can be cancelled.', '只能取消排队中或运行中的任务。'),
    detail: (status: string) => phrase(`The task is ${status} already.`, `任务状态已是 ${status}。`),
  },
  TASK_HAS_NO_FILE: {
    number: 700003,
    status: 404,
    title: phrase('Task has no file', '任务没有文件'),
    meaning: phrase(
      'An export has a file once it has succeeded, and an import once it has ended with problems. It is kept for 7 days, or until an order in it is erased. `links.file` is null otherwise.',
      '导出成功后，或导入结束且存在问题行时，才会生成文件。文件保留 7 天，其中的订单被抹除时也会删除。其余情况下 `links.file` 为 null。',
    ),
    detail: (id: string) => phrase(`The task ${id} has no file.`, `任务 ${id} 没有文件。`),
  },
  FILE_UNREADABLE: {
    number: 700004,
    status: 422,
    title: phrase('File cannot be read', '无法读取文件'),
    meaning: phrase(
      "A task's error: the file is empty, cut off or not a table. Nothing was written.",
      '任务错误：文件为空、不完整或不是表格。未写入任何数据。',
    ),
    detail: (detail: Phrase) => detail,
  },
  FILE_UNCLEAR: {
    number: 700005,
    status: 422,
    title: phrase('File is unclear', '文件含义不明确'),
    meaning: phrase(
      "A task's error: the file could mean more than one thing. Nothing was written. Upload it again with the option that `option` names.",
      '任务错误：文件存在多种解释。未写入任何数据。请设置 `option` 所指的选项后重新上传。',
    ),
    detail: (detail: Phrase) => detail,
  },
  FILE_TOO_LARGE: {
    number: 700006,
    status: 413,
    title: phrase('File is too large', '文件过大'),
    meaning: phrase(
      "A task's error: an upload unpacks to more than 200 MiB, or an export has more rows than a sheet holds.",
      '任务错误：上传的文件解压后超过 200 MiB，或导出的行数超过工作表的上限。',
    ),
    detail: (detail: Phrase) => detail,
  },
} satisfies ErrorEntries
