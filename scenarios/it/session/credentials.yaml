title: A login with wrong credentials is refused and opens no session
covers: [guidelines 7.1, guidelines 9]
sessions: {main: {login: manual}}
steps:
  - login: {password: "{{ new_password() }}"}
    expect: {result: 2200/6005}
  - title: The password is case-sensitive
    when: main.password != main.password | upper
    login: {password: "{{ main.password | upper }}"}
    expect: {result: 2200/6005}
  - title: The start of the password is not the password
    when: main.password | length > 6
    login: {password: "{{ main.password[:-1] }}"}
    expect: {result: 2200/6005}
  # Appendix D gives three reasons for an unknown name.
  - login: {id: "{{ new_id() }}"}
    expect: {result: [2200/6002, 2200/6005, 2400/6006]}
  - contact.check: {id: "{{ new_id() }}"}
    expect: {result: 2002/4015}
  - login: {}
