title: A disabled or expired account cannot log in until it is active again
covers: [guidelines 9]
sessions: {main: {account: {own: true}, login: manual}}
steps:
  - cases:
      - vars: {state: disabled, refusal: 2200/6007}
      - vars: {state: expired, refusal: 2200/6003}
    steps:
      - registry.update_registrar: {registrar: "{{ main.id }}", state: "{{ state }}"}
      - {login: {}, expect: {result: "{{ refusal }}"}}
      - {contact.check: {id: "{{ new_id() }}"}, expect: {result: 2002/4015}}
      - registry.update_registrar: {registrar: "{{ main.id }}", state: active}
      - login: {}
      - logout: {}
