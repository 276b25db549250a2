title: A session that has timed out no longer counts towards the limit
covers: [guidelines 6.11]
requires: [{that: limits.sessions is not none, why: the target's limits are lifted}]
sessions: {idle: {login: manual}, next: {registrar: idle, login: manual}}
steps:
  - registry.set_policy: {values: {user_sessions_limit: 1}}
  - {as: idle, login: {}}
  - {as: next, login: {}, expect: {result: 2502/5051}}
  - registry.advance_clock: 6min
  - {as: next, login: {}, expect: {result: 1000}}
  - {as: idle, contact.check: {id: "{{ new_id() }}"}, expect: {result: 2002/4015}}
