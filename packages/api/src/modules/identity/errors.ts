import { msg } from '@waybill/i18n'
import { defineErrors } from '../../platform/errors/api-error.ts'

export const identityErrors = defineErrors({
  USER_NOT_FOUND: {
    number: 400001,
    status: 404,
    title: msg('User not found', '用户不存在'),
    meaning: msg('No one signs in with this email address or ID.', '没有用户使用此电子邮件地址或 ID。'),
    detail: (who: string) => msg(`There is no user ${who}.`, `用户 ${who} 不存在。`),
  },
  USER_ALREADY_EXISTS: {
    number: 400002,
    status: 409,
    title: msg('User already exists', '用户已存在'),
    meaning: msg('An email address belongs to one user.', '一个电子邮件地址只能属于一个用户。'),
    detail: (email: string) => msg(`${email} already has an account.`, `${email} 已有账户。`),
  },
  SETUP_LINK_INVALID: {
    number: 400003,
    status: 403,
    title: msg('Setup link not valid', '设置链接无效'),
    meaning: msg(
      'The first owner is made through the link that Waybill prints when it starts. It works once.',
      '首位所有者须通过 Waybill 启动时显示的链接创建，该链接只能使用一次。',
    ),
    detail: (used: boolean) =>
      used
        ? msg('Waybill already has an owner. Sign in instead.', 'Waybill 已有所有者，请直接登录。')
        : msg(
            'This is not the setup link. Use the one that Waybill printed when it started.',
            '这不是有效的设置链接。请使用 Waybill 启动时显示的链接。',
          ),
  },
  CLIENT_NOT_FOUND: {
    number: 400004,
    status: 404,
    title: msg('Client not found', '客户端不存在'),
    meaning: msg('No API client has this ID.', '没有此 ID 的 API 客户端。'),
    detail: (id: string) => msg(`There is no client ${id}.`, `客户端 ${id} 不存在。`),
  },
  LAST_OWNER: {
    number: 400005,
    status: 422,
    title: msg('Last owner', '最后一位所有者'),
    meaning: msg(
      'Waybill always has an owner. Make someone else an owner first.',
      'Waybill 必须至少有一位所有者。请先将他人设为所有者。',
    ),
    detail: () =>
      msg(
        'This is the only owner. Make someone else an owner first.',
        '这是唯一的所有者。请先将他人设为所有者。',
      ),
  },
  INVITATION_INVALID: {
    number: 400006,
    status: 403,
    title: msg('Invitation not valid', '邀请无效'),
    meaning: msg(
      'An invitation works once, for seven days, and only while whoever made it is an owner.',
      '邀请链接七天内有效，只能使用一次；创建者不再是所有者时即失效。',
    ),
    detail: () =>
      msg(
        'This invitation was used, was withdrawn or has expired. Ask for a new one.',
        '此邀请已被使用、撤回或已过期。请申请新的邀请。',
      ),
  },
  CLIENT_REVOKED: {
    number: 400007,
    status: 422,
    title: msg('Client revoked', '客户端已撤销'),
    meaning: msg(
      'A revoked client cannot be changed. Make a new one.',
      '已撤销的客户端无法修改，请新建一个。',
    ),
    detail: (id: string) => msg(`The client ${id} is revoked.`, `客户端 ${id} 已被撤销。`),
  },
  PASSWORD_LINK_INVALID: {
    number: 400011,
    status: 403,
    title: msg('Password link not valid', '密码链接无效'),
    meaning: msg(
      'A password link works once, for 24 hours, and only while whoever made it is an owner.',
      '密码链接 24 小时内有效，只能使用一次；创建者不再是所有者时即失效。',
    ),
    detail: () =>
      msg(
        'This password link was used, was withdrawn or has expired. Ask an owner for a new one.',
        '此密码链接已被使用、撤回或已过期。请向所有者申请新的链接。',
      ),
  },
})
