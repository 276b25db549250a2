title: A login that fails does not change the password
covers: [RFC 5730 2, RFC 5730 2.9.1.1]
applies_if: policy.login.password_change
sessions:
  main: {login: manual, account: {own: true}}
vars: {old: "{{ main.password }}"}
steps:
  - cases:
      - {title: wrong password, vars: {flaw: {password: "{{ new_password() }}"}}}
      - {title: language not offered, vars: {flaw: {lang: tlh}}}
      - {title: new password too short, vars: {flaw: {new_password: Ab1}}}
    steps:
      - connect: {}
      - login: {like: [{new_password: "{{ new_password() }}"}, "{{ flaw }}"]}
        expect: {result: 2xxx}
      - connect: {}
      - login: {password: "{{ old }}"}
        verifies: epp/atomic
        expect: {result: 1000}
      - logout: {}
