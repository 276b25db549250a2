title: The password is case sensitive
covers: [RFC 5730 2.9.1.1]
sessions:
  main: {login: manual}
steps:
  - vars: {other_case: "{{ me.password | lower if me.password != me.password | lower else me.password | upper }}"}
    when: me.password | lower != me.password | upper
    login: {password: "{{ other_case }}"}
    verifies: epp/password-case
    expect: {result: [2200, 2501]}
