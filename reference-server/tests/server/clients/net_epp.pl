# A domain's life through Net::EPP::Simple. Usage: net_epp.pl HOST TARGET.json
use strict;
use warnings;
use feature 'say';
use JSON::PP;
use Net::EPP::Simple;

my ($host, $file) = @ARGV;
open(my $handle, '<', $file) or die "$file: $!";
my $target = decode_json(join('', <$handle>));
my ($port) = $target->{url} =~ /:(\d+)$/;

my ($loser, $gainer) = map {
    Net::EPP::Simple->new(
        host => $host, port => $port, user => $_->{id}, pass => $_->{password}, cert => $_->{cert}, key => $_->{key},
        verify => 1, ca_file => $target->{tls}{ca}, load_config => 0, reconnect => 0, timeout => 30,
    ) or die $Net::EPP::Simple::Error;
} @{$target->{registrars}}[0, 1];

my $name = 'widgets.example';
sub report { say "$_[0] $Net::EPP::Simple::Code" }

sub read_domain {
    my $info = $_[0]->domain_info($name) or die $Net::EPP::Simple::Error;
    say "read $info->{clID} $info->{registrant} @{$info->{ns}}";
}

$loser->create_contact({
    id => 'holder1', voice => '+1.2175550100', fax => '', email => 'alex@example.com', authInfo => 'Contact-12345!',
    postalInfo => {int => {
        name => 'Alex Example', org => 'Example Widgets',
        addr => {street => ['100 Example Avenue'], city => 'Springfield', sp => 'IL', pc => '62701', cc => 'US'},
    }},
});
report('create contact');
$loser->create_host({name => 'ns1.example.net', addrs => []});
report('create host');
$loser->create_domain({
    name => $name, period => 1, registrant => 'holder1', ns => ['ns1.example.net'], authInfo => 'First-12345!',
    contacts => {admin => 'holder1', tech => 'holder1', billing => 'holder1'},
});
report('create domain');
read_domain($loser);
$loser->update_domain({name => $name, chg => {authInfo => 'Second-12345!'}});
report('update');
$gainer->domain_transfer_request($name, 'Second-12345!', 1);
report('transfer');
$loser->domain_transfer_approve($name);
report('approve');
read_domain($gainer);
$gainer->delete_domain($name);
report('delete');
say 'logout ', $gainer->request(Net::EPP::Frame::Command::Logout->new)->code;
$gainer->{connected} = undef;
