version: 1
title: An unassignable name allows no operation
covers: [guidelines 2.3.1, guidelines 3.1.2.2]
sessions: [sponsor, gaining]
steps:
  - set: {domain: "{{ new_domain() }}"}
  - registry.reserve: {domain: "{{ domain }}", kind: unassignable}
  - use: create-answers
    with: {domain: "{{ domain }}", result: 2303/9043}
    verifies: unassignable x create
  - use: unregistered
    with: {status: unassignable, domain: "{{ domain }}"}
