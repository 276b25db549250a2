title: An unknown client identifier opens no session
covers: [RFC 5730 2.9.1.1, RFC 5730 3]
tags: [icann, icann-epp-03]
sessions:
  main: {login: manual}
steps:
  - login: {id: "{{ new_id() }}", password: "{{ new_password() }}"}
    verifies: [epp/bad-credentials, epp-03]
    expect: {result: [2200, 2501]}
  - domain.check: {name: "{{ new_domain() }}"}
    expect: {result: [2002, closed]}
