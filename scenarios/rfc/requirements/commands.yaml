version: 1
group: commands
title: Commands
requirements:
  - {id: hello, text: Hello, section: RFC 5730 2.3}
  - {id: login, text: Login, section: RFC 5730 2.9.1.1}
  - {id: logout, text: Logout, section: RFC 5730 2.9.1.2}
  - {id: poll.req, text: Poll request, section: RFC 5730 2.9.2.3}
  - {id: poll.ack, text: Poll acknowledgement, section: RFC 5730 2.9.2.3}
  - {id: domain.check, text: Domain check, section: RFC 5731 3.1.1}
  - {id: domain.info, text: Domain info, section: RFC 5731 3.1.2}
  - {id: domain.create, text: Domain create, section: RFC 5731 3.2.1}
  - {id: domain.delete, text: Domain delete, section: RFC 5731 3.2.2}
  - {id: domain.update, text: Domain update, section: RFC 5731 3.2.5}
  - {id: domain.renew, text: Domain renew, section: RFC 5731 3.2.3, applies_if: "policy.domains.renew"}
  - {id: domain.restore, text: Domain restore, section: RFC 3915 4.2.5, applies_if: "ns.rgp in greeting.extensions and policy.grace.redemption"}
  - {id: domain.transfer.query, text: Domain transfer query, section: RFC 5731 3.1.3, applies_if: "policy.transfers.mode == 'pending'"}
  - {id: domain.transfer.request, text: Domain transfer request, section: RFC 5731 3.2.4, applies_if: "policy.transfers.mode != 'none'"}
  - {id: domain.transfer.approve, text: Domain transfer approve, section: RFC 5731 3.2.4, applies_if: "policy.transfers.mode == 'pending'"}
  - {id: domain.transfer.reject, text: Domain transfer reject, section: RFC 5731 3.2.4, applies_if: "policy.transfers.mode == 'pending'"}
  - {id: domain.transfer.cancel, text: Domain transfer cancel, section: RFC 5731 3.2.4, applies_if: "policy.transfers.mode == 'pending'"}
  - {id: host.check, text: Host check, section: RFC 5732 3.1.1, applies_if: "policy.host_model == 'objects'"}
  - {id: host.info, text: Host info, section: RFC 5732 3.1.2, applies_if: "policy.host_model == 'objects'"}
  - {id: host.create, text: Host create, section: RFC 5732 3.2.1, applies_if: "policy.host_model == 'objects'"}
  - {id: host.delete, text: Host delete, section: RFC 5732 3.2.2, applies_if: "policy.host_model == 'objects'"}
  - {id: host.update, text: Host update, section: RFC 5732 3.2.5, applies_if: "policy.host_model == 'objects'"}
  - {id: contact.check, text: Contact check, section: RFC 5733 3.1.1, applies_if: "ns.contact in greeting.objects"}
  - {id: contact.info, text: Contact info, section: RFC 5733 3.1.2, applies_if: "ns.contact in greeting.objects"}
  - {id: contact.create, text: Contact create, section: RFC 5733 3.2.1, applies_if: "ns.contact in greeting.objects"}
  - {id: contact.delete, text: Contact delete, section: RFC 5733 3.2.2, applies_if: "ns.contact in greeting.objects"}
  - {id: contact.update, text: Contact update, section: RFC 5733 3.2.5, applies_if: "ns.contact in greeting.objects"}
  - {id: contact.transfer.query, text: Contact transfer query, section: RFC 5733 3.1.3, applies_if: "ns.contact in greeting.objects and policy.contacts.transfer and (policy.contacts.transfer_mode or policy.transfers.mode) != 'immediate'"}
  - {id: contact.transfer.request, text: Contact transfer request, section: RFC 5733 3.2.4, applies_if: "ns.contact in greeting.objects and policy.contacts.transfer"}
  - {id: contact.transfer.approve, text: Contact transfer approve, section: RFC 5733 3.2.4, applies_if: "ns.contact in greeting.objects and policy.contacts.transfer and (policy.contacts.transfer_mode or policy.transfers.mode) != 'immediate'"}
  - {id: contact.transfer.reject, text: Contact transfer reject, section: RFC 5733 3.2.4, applies_if: "ns.contact in greeting.objects and policy.contacts.transfer and (policy.contacts.transfer_mode or policy.transfers.mode) != 'immediate'"}
  - {id: contact.transfer.cancel, text: Contact transfer cancel, section: RFC 5733 3.2.4, applies_if: "ns.contact in greeting.objects and policy.contacts.transfer and (policy.contacts.transfer_mode or policy.transfers.mode) != 'immediate'"}
