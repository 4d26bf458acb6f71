"""Whole stations wired by hand as scikit-rf `Circuit`s, using none of Feedline's code."""

from itertools import count

import numpy as np
import skrf
from skrf.circuit import Circuit

FREQUENCY = skrf.Frequency.from_f([6], unit="GHz")
FILTER, BAND_FILTER, PASS, REFLECTION, SWITCH, OMT, EQUAL = 1.3, 0.7, 0.23, 0.17, 0.5, 0.3, (3.5, 3.5)


class Bench:
    """Holds the parts and wires for one channel's signal. An end is a part and one of its ports."""

    def __init__(self, channel):
        self.channel, self.wires, self.ends, self.numbers = channel, [], [], count()

    def part(self, ports, *paths):
        """Each path is the port entered, the port left and the loss in dB."""
        s = np.zeros((1, ports, ports), complex)
        for entering, leaving, loss in paths:
            s[0, leaving, entering] = 10 ** (-loss / 20)
        network = skrf.Network(frequency=FREQUENCY, s=s, z0=50, name=f"part {next(self.numbers)}")
        self.ends += (ends := [(network, port) for port in range(ports)])
        return ends

    def join(self, one, other):
        self.wires.append([one, other])

    def through(self, end, loss):
        near, far = self.part(2, (0, 1, loss), (1, 0, loss))
        self.join(end, near)
        return far

    def filter(self, end, channel):
        if channel == self.channel:
            return self.through(end, FILTER)
        near, far = self.part(2, (0, 0, REFLECTION), (1, 1, REFLECTION))
        self.join(end, near)
        return far

    def circulator(self):
        return self.part(3, (0, 1, PASS), (1, 2, PASS), (2, 0, PASS))

    def split(self, end, losses):
        common, *branches = self.part(3, *(p for n, db in enumerate(losses, 1) for p in ((0, n, db), (n, 0, db))))
        self.join(end, common)
        return branches

    def antenna(self, feeder_db, polarisations=1):
        """The aperture, and the foot of each feeder."""
        aperture, port = self.part(2, (0, 1, 0), (1, 0, 0))
        tops = self.split(port, (OMT, OMT)) if polarisations == 2 else [port]
        return aperture, [self.through(top, feeder_db) for top in tops]

    def chain(self, end, channels, sending):
        """The far side of each channel's filter, by channel."""
        if len(channels) == 1:
            return {channels[0]: self.filter(end, channels[0])}
        end, taps = self.through(end, BAND_FILTER), {}
        for channel in channels:
            first, tap, last = self.circulator()
            self.join(end, last if sending else first)
            taps[channel], end = self.filter(tap, channel), first if sending else last
        return taps

    def indoor(self, foot, channels, four_port=False, isolators=False, pair=None):
        """The transmitters and the receivers, by channel and whether each is the standby one."""
        sent, antenna, received = self.circulator()
        self.join(foot, antenna)
        if four_port:
            entry, onward, _load = self.circulator()
            self.join(received, entry)
            received = onward
        radios = []
        for end, sending in ((sent, True), (received, False)):
            taps = self.chain(end, channels, sending).items()
            losses = (SWITCH, SWITCH) if sending else pair
            radios.append(
                {(c, bool(n)): e for c, tap in taps for n, e in enumerate(self.split(tap, losses) if pair else [tap])}
            )
        for key, end in radios[0].items() if isolators else ():
            radios[0][key], onward, _load = self.circulator()
            self.join(end, onward)
        return radios

    def loss_db(self, transmitter, sending_aperture, receiving_aperture, receiver):
        """Every end that is still open gets a matched load."""
        ports = [
            [(Circuit.Port(FREQUENCY, name, z0=50), 0), end] for name, end in (("t", transmitter), ("r", receiver))
        ]
        wires = [*ports, *self.wires, [sending_aperture, receiving_aperture]]
        used = {(network.name, port) for wire in wires for network, port in wire}
        wires += [[end, self.part(1)[0]] for end in list(self.ends) if (end[0].name, end[1]) not in used]
        return -20 * np.log10(abs(Circuit(wires).s_external[0, 1, 0]))
