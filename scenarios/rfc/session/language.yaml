title: A language that the greeting does not offer is refused
covers: [RFC 5730 2.9.1.1]
sessions:
  main: {login: manual}
steps:
  - login: {lang: tlh}
    verifies: epp/login-language
    expect: {result: [2102, 2004, 2005, 2306]}
  - domain.check: {name: "{{ new_domain() }}"}
    expect: {result: [2002, closed]}
