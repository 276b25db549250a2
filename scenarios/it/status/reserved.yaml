version: 1
title: A reserved name allows no operation
covers: [guidelines 2.3.1, guidelines 3.1.2.2]
sessions: [sponsor, gaining]
steps:
  - set: {domain: "{{ new_domain() }}"}
  - registry.reserve: {domain: "{{ domain }}", kind: reserved}
  - use: create-answers
    with: {domain: "{{ domain }}", result: [2302/9021, 2303/9021]}
    verifies: reserved x create
  - use: unregistered
    with: {status: reserved, domain: "{{ domain }}"}
