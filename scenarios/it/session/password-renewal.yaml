title: A new password has 180 days of its own
covers: [guidelines 6.6, guidelines 7.1]
sessions: {main: {account: {password_expires: true}, login: manual}}
vars: {renewed: "{{ new_password() }}"}
steps:
  - registry.advance_clock: 100d
  - login: {new_password: "{{ renewed }}"}
  - set: {changed: "{{ now }}"}
  - logout: {}
  - registry.advance_clock: 100d
  - login: {password: "{{ renewed }}"}
  - poll.none: Password will expire soon
  - logout: {}
  - registry.advance_clock: 79d
  - login: {password: "{{ renewed }}"}
  - poll.find: Password will expire soon
    expect: {xpath: {//extepp:passwdReminder/extepp:exDate: {from: "{{ changed }}", plus: 180d, within: 24h}}}
  - logout: {}
  - registry.advance_clock: 2d
  - login: {password: "{{ renewed }}"}
    expect: {result: 2200/6004}
