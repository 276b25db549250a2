version: 1
title: serverTransferProhibited stops transfers and trades and nothing else
covers: [guidelines 2.3.1, guidelines 3.4.1]
sessions: [sponsor, gaining]
steps:
  - use: delegated-domain
  - set: {statuses: [serverTransferProhibited]}
  - registry.set_statuses: {domain: "{{ domain }}", add: "{{ statuses }}"}
  - set: {subject: {status: serverTransferProhibited, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [transfer, trade], result: 2304/9023}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9023, 2304/9055]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update, delete], statuses: "{{ statuses }}"}
