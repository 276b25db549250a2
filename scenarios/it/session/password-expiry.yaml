title: A password lasts 180 days, and the registrar is reminded 15 days before
covers: [guidelines 6.6, guidelines 6.7.1, guidelines 4.3.2]
sessions: {main: {account: {password_expires: true}, login: manual}}
vars: {start: "{{ now }}"}
steps:
  - registry.advance_clock: 164d
  - login: {}
  - poll.none: Password will expire soon
  - logout: {}
  - registry.advance_clock: 2d
  - login: {}
  - poll.find: Password will expire soon
    expect: {xpath: {//extepp:passwdReminder/extepp:exDate: {from: "{{ start }}", plus: 180d, within: 24h}}}
  - logout: {}
  - registry.advance_clock: 13d
  - login: {}
  - logout: {}
  - registry.advance_clock: 2d
  - login: {}
    expect: {result: 2200/6004}
  - contact.check: {id: "{{ new_id() }}"}
    expect: {result: 2002/4015}
