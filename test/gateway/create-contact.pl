# Usage: create-contact.pl PORT USER PASSWORD. Prints the result code of a contact's creation.
use strict;
use warnings;
use utf8;
use Net::EPP::Simple;

my ($port, $user, $password) = @ARGV;
my $epp = Net::EPP::Simple->new(
    host        => '127.0.0.1',
    port        => $port,
    user        => $user,
    pass        => $password,
    no_ssl      => 1,
    load_config => 0,
    timeout     => 120,
) or die $Net::EPP::Simple::Error;

my $address = { street => ['Åsvägen 1'], city => 'Malmö', sp => '', pc => '211 15', cc => 'SE' };
$epp->create_contact({
    id         => 'perl-1',
    postalInfo => { loc => { name => 'Zoë Müller 山田', org => 'Ærø', addr => $address } },
    voice      => '+46.40123456',
    fax        => '',
    email      => 'zoe@example.com',
    authInfo   => '2fooBAR',
}) or die $Net::EPP::Simple::Error;
print $Net::EPP::Simple::Code;
$epp->logout;
