title: The session belongs to its cookie, not to a connection, and only the server may choose the cookie
covers: [server design 7.1, guidelines 9]
sessions: {main: {login: manual}}
steps:
  - title: An identifier that the server did not give out
    vars: {invented: "{{ new_digits(32) }}"}
    steps:
      - cookie: "{{ invented }}"
      - {hello: {}, expect: {result: 2400/4013}}
      - cookie: "{{ invented }}"
      - {login: {}, expect: {result: 2400/4013}}
      - cookie: "{{ invented }}"
      - {contact.check: {id: "{{ new_id() }}"}, expect: {result: 2002/4015}}
  - cookie: ~
  - login: {}
  - set: {given: "{{ main.cookie }}"}
  - cookie: ~
  - title: The connection alone is no session
    contact.check: {id: "{{ new_id() }}"}
    expect: {result: 2002/4015}
  - disconnect: {}
  - cookie: "{{ given }}"
  - title: The cookie works on a new connection
    contact.check: {id: "{{ new_id() }}"}
