title: A registrar has at most five sessions at once
covers: [guidelines 2.1, guidelines 6.11]
requires: [{that: limits.sessions == 5, why: the target does not have the limit of five sessions}]
exclusive: true
sessions:
  first: {login: manual}
  second: {registrar: first, login: manual}
  third: {registrar: first, login: manual}
  fourth: {registrar: first, login: manual}
  fifth: {registrar: first, login: manual}
  sixth: {registrar: first, login: manual}
  other: {login: manual}
steps:
  - {as: first, login: {}}
  - {as: second, login: {}}
  - {as: third, login: {}}
  - {as: fourth, login: {}}
  - {as: fifth, login: {}}
  - {as: sixth, login: {}, expect: {result: 2502/5051}}
  - title: The open sessions go on
    as: first
    contact.check: {id: "{{ new_id() }}"}
  - title: Another registrar has its own five
    as: other
    login: {}
  - title: A logout frees a place
    steps:
      - {as: second, logout: {}}
      - {as: sixth, login: {}}
      - {as: second, login: {}, expect: {result: 2502/5051}}
