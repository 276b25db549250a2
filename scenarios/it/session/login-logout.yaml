title: A session lasts from a successful login to the logout, and its cookie names it
covers: [guidelines 7.1, guidelines 7.2, server design 7.1]
sessions: {main: {login: manual}}
steps:
  - login: {}
    expect:
      result: 1000
      http: {status: 200, cookie: set}
      xpath: {//extepp:creditMsgData/extepp:credit: {optional: "{{ not policy.charging }}", matches: '^-?\d+(\.\d+)?$'}}
  - set: {first: "{{ main.cookie }}"}
  - login: {}
    expect: {result: 2002/4014}
  - title: The refused login leaves the session open
    contact.check: {id: "{{ new_id() }}"}
  - logout: {}
    expect: {result: 1500}
  - title: The server has forgotten the session, even if the client has not
    cookie: "{{ first }}"
  - contact.check: {id: "{{ new_id() }}"}
    expect: {result: 2002/4015}
  - cookie: ~
  - logout: {}
    expect: {result: 2002/4015}
  - login: {}
    expect: {result: 1000, http: {cookie: set}}
  - title: A new session does not revive the old identifier
    steps:
      - set: {second: "{{ main.cookie }}"}
      - cookie: "{{ first }}"
      - contact.check: {id: "{{ new_id() }}"}
        expect: {result: 2002/4015}
      - cookie: "{{ second }}"
