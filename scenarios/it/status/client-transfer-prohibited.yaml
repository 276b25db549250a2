version: 1
title: clientTransferProhibited stops transfers and trades and nothing else
covers: [guidelines 2.3.1, guidelines 3.4.1]
sessions: [sponsor, gaining]
steps:
  - use: settled-domain
  - set: {statuses: "{{ undelegated + ['clientTransferProhibited'] }}"}
  - domain.update: {name: "{{ domain }}", add: {status: [clientTransferProhibited]}}
    expect: {result: 1000, statuses: "{{ statuses }}", xpath: {"//extdom:chgStatusMsgData/extdom:name": "{{ domain }}"}}
  - set: {subject: {status: clientTransferProhibited, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [transfer, trade], result: 2304/9022}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9022, 2304/9055, 2304/9056, 2304/9057]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update, delete], statuses: "{{ statuses }}"}
