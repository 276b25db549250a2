title: A session ends after five idle minutes, and any request, hello included, keeps it alive
covers: [guidelines 6.11, guidelines 7.3, server design 7.1]
sessions: {main: {login: manual}}
steps:
  - login: {}
  - registry.advance_clock: 4min 30s
  - contact.check: {id: "{{ new_id() }}"}
  - registry.advance_clock: 4min 30s
  - {hello: {}, expect: {result: greeting}}
  - registry.advance_clock: 4min 30s
  - contact.check: {id: "{{ new_id() }}"}
  - registry.advance_clock: 5min 30s
  - contact.check: {id: "{{ new_id() }}"}
    expect: {result: 2002/4015}
  - cookie: ~
  - login: {}
