import { type Message, msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'

export const taskErrors = defineErrors({
  TASK_NOT_FOUND: {
    number: 700001,
    status: 404,
    title: msg('Task not found', '任务不存在'),
    meaning: msg('No task that this caller may see has this ID.', '调用方可见的任务中没有此 ID。'),
    detail: (id: string) => msg(`There is no task ${id}.`, `任务 ${id} 不存在。`),
  },
  TASK_ALREADY_FINISHED: {
    number: 700002,
    status: 422,
    title: msg('Task already finished', '任务已结束'),
    meaning: msg('Only a queued or running task can be cancelled.', '只能取消排队中或运行中的任务。'),
    detail: (status: string) => msg(`The task is ${status} already.`, `任务状态已是 ${status}。`),
  },
  TASK_HAS_NO_FILE: {
    number: 700003,
    status: 404,
    title: msg('Task has no file', '任务没有文件'),
    meaning: msg(
      'An export has a file once it has succeeded, and an import once it has ended with problems. It is kept for 7 days, or until an order in it is erased. `links.file` is null otherwise.',
      '导出成功后，或导入结束且存在问题行时，才会生成文件。文件保留 7 天，其中的订单被抹除时也会删除。其余情况下 `links.file` 为 null。',
    ),
    detail: (id: string) => msg(`The task ${id} has no file.`, `任务 ${id} 没有文件。`),
  },
  FILE_UNREADABLE: {
    number: 700004,
    status: 422,
    title: msg('File cannot be read', '无法读取文件'),
    meaning: msg(
      "A task's error: the file is empty, cut off or not a table. Nothing was written.",
      '任务错误：文件为空、不完整或不是表格。未写入任何数据。',
    ),
    detail: (detail: Message) => detail,
  },
  FILE_UNCLEAR: {
    number: 700005,
    status: 422,
    title: msg('File is unclear', '文件含义不明确'),
    meaning: msg(
      "A task's error: the file could mean more than one thing. Nothing was written. Upload it again with the option that `option` names.",
      '任务错误：文件存在多种解释。未写入任何数据。请设置 `option` 所指的选项后重新上传。',
    ),
    detail: (detail: Message) => detail,
  },
  FILE_TOO_LARGE: {
    number: 700006,
    status: 413,
    title: msg('File is too large', '文件过大'),
    meaning: msg(
      "A task's error: an upload unpacks to more than 200 MiB, or an export has more rows than a sheet holds.",
      '任务错误：上传的文件解压后超过 200 MiB，或导出的行数超过工作表的上限。',
    ),
    detail: (detail: Message) => detail,
  },
  TASK_STOPPED_BY_ERASURE: {
    number: 700007,
    status: 410,
    title: msg('Task stopped by an erasure', '任务因抹除订单而停止'),
    meaning: msg(
      "A task's error: an order was erased while an import's file held it, or while an export searched for its buyer. What an import had done stays, and uploading the file again brings in the rest.",
      '任务错误：导入文件中的订单或导出所搜索的买家的订单已被抹除。已导入的数据会保留，重新上传文件即可导入其余部分。',
    ),
    detail: () =>
      msg(
        'The task held the personal data of an order that has been erased. Start it again.',
        '此任务含有已抹除订单的个人数据，请重新开始。',
      ),
  },
})
