version: 1
title: The three server prohibitions stop everything
covers: [guidelines 2.3.1, guidelines 3.8.2.2]
sessions: [sponsor, gaining]
steps:
  - use: delegated-domain
  - registry.lock: {domain: "{{ domain }}", by: server}
  - set: {subject: {status: serverLock, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: [serverUpdateProhibited, serverDeleteProhibited, serverTransferProhibited]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update], result: 2304/9027}
  - use: refuses
    with: {like: "{{ subject }}", operations: [transfer], result: 2304/9023}
  - use: refuses
    with: {like: "{{ subject }}", operations: [trade], result: [2304/9023, 2304/9027]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [delete], result: 2304/9025}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9023, 2304/9025, 2304/9027, 2304/9055]}
