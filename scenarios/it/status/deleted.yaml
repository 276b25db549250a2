version: 1
title: A name that was just dropped allows no operation on the main endpoint
covers: [guidelines 2.3.1, guidelines 3.1.3]
sessions: [sponsor, gaining]
steps:
  - use: dropped-names
  - use: create-answers
    with: {domain: "{{ domain }}", result: 2308/9078}
    verifies: deleted x create
  - use: unregistered
    with: {status: deleted, domain: "{{ domain }}"}
