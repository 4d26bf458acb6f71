"""The public names of `feedline.rf.gases`: ITU-R P.676-12, Annex 1, for 1 to 1000 GHz."""

from feedline.rf.gases import Air, GasAttenuation, gas_attenuation, gas_loss_db, gases_hold

__all__ = ["Air", "GasAttenuation", "gas_attenuation", "gas_loss_db", "gases_hold"]
