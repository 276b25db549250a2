version: 1
title: A pending transfer stops every other operation
covers: [guidelines 3.2.2.1, guidelines 3.3.1, guidelines 3.4.1, guidelines 3.7.3.1]
sessions: [sponsor, gaining]
steps:
  - use: settled-domain
  - use: transfer-day
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
  - set: {subject: {status: pendingTransfer, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: {has: [pendingTransfer]}}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete, restore], result: [2304/9060, 2300]}
cleanup:
  - as: gaining
    domain.transfer: {op: cancel, name: "{{ domain }}"}
