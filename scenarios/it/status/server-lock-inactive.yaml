version: 1
title: A domain taken out of the zone by the accuracy procedure allows nothing
covers: [guidelines 3.8.3.3]
sessions: [sponsor, gaining]
steps:
  - use: delegated-domain
  - registry.start_accuracy: {contact: "{{ registrant }}"}
  - registry.advance_clock: 32d
  - set: {subject: {status: inactive/serverLock, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: [inactive, serverUpdateProhibited, serverDeleteProhibited, serverTransferProhibited]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update], result: 2304/9027}
  - use: refuses
    with: {like: "{{ subject }}", operations: [transfer], result: 2304/9023}
  - use: refuses
    with: {like: "{{ subject }}", operations: [trade], result: [2304/9023, 2304/9027]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [delete], result: 2304/9025}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9023, 2304/9025, 2304/9027, 2304/9056]}
