version: 1
title: A transfer that fails after the grace period has ended leaves the domain unrenewed and without a registrar
covers: [guidelines 3.4.10, guidelines 3.12.1, guidelines 6.7.2]
sessions: [losing, gaining]
steps:
  - for_each: [reject, cancel]
    use: transfer-outlasts-grace
    with: {kind: transfer, op: "{{ item }}"}
