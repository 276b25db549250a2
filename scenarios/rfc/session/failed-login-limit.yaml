title: The server closes the connection after too many failed logins
covers: [RFC 5730 2.9.1.1, RFC 5730 3]
applies_if: policy.login.max_failures
sessions:
  main: {login: manual, account: {own: true}}
steps:
  - repeat: "{{ policy.login.max_failures - 1 }}"
    login: {password: "{{ new_password() }}"}
    expect: {result: 2200}
  - login: {password: "{{ new_password() }}"}
    verifies: epp/failed-login-limit
    expect: {result: 2501, then_closed: true}
