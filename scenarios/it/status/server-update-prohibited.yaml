version: 1
title: serverUpdateProhibited stops every change, and so a trade, but not a transfer or deletion
covers: [guidelines 2.3.1, guidelines 3.2.2.1, guidelines 3.3.1, guidelines 3.5.1]
sessions: [sponsor, gaining]
steps:
  - use: delegated-domain
  - set: {statuses: [serverUpdateProhibited]}
  - registry.set_statuses: {domain: "{{ domain }}", add: "{{ statuses }}"}
  - set: {subject: {status: serverUpdateProhibited, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, trade], result: 2304/9027}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9027, 2304/9055]}
  - use: allows
    with: {like: "{{ subject }}", operations: [transfer, delete], statuses: "{{ statuses }}"}
