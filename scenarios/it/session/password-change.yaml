title: A login may set a new password of 8 to 16 characters that differs from the old one
covers: [guidelines 7.1, guidelines 6.11, guidelines 9]
sessions: {main: {account: {own: true}, login: manual}}
vars:
  first: "{{ main.password }}"
  shortest: "Aa{{ new_digits(6) }}"
  longest: "Bb{{ new_digits(14) }}"
steps:
  - login: {password: "{{ first }}"}
    cases:
      - {with: {new_password: "{{ first }}"}, result: 2200/6008}
      - {with: {new_password: "{{ shortest[:7] }}"}, result: 2200/6008}
      - {with: {new_password: "{{ longest }}0"}, result: [2200/6008, 2001/4003]}
      - {with: {password: "{{ new_password() }}", new_password: "{{ shortest }}"}, result: 2200/6005}
      - {with: {lang: fr, new_password: "{{ shortest }}"}, result: 2102/4008}
  - title: None of those changed it
    login: {password: "{{ first }}", new_password: "{{ shortest }}"}
    expect: {result: 1000}
  - logout: {}
  - {login: {password: "{{ first }}"}, expect: {result: 2200/6005}}
  - login: {password: "{{ shortest }}", new_password: "{{ longest }}"}
  - logout: {}
  - {login: {password: "{{ shortest }}"}, expect: {result: 2200/6005}}
  - login: {password: "{{ longest }}"}
