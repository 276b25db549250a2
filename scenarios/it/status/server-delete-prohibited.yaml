version: 1
title: serverDeleteProhibited stops deletion and nothing else
covers: [guidelines 2.3.1, guidelines 3.7.3.1]
sessions: [sponsor, gaining]
steps:
  - use: delegated-domain
  - set: {statuses: [serverDeleteProhibited]}
  - registry.set_statuses: {domain: "{{ domain }}", add: "{{ statuses }}"}
  - set: {subject: {status: serverDeleteProhibited, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [delete], result: 2304/9025}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9025, 2304/9055]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update, transfer, trade], statuses: "{{ statuses }}"}
