package dev.steinet.formats.internal.report;

/** The arguments behind a lower bound, in plain words. */
final class ArgumentText {
    private ArgumentText() {}

    /** Returns a phrase that ends with the name under which docs/bounds.md proves the bound. */
    static String of(String name) {
        String words =
                switch (name) {
                    case "shells", "moats", "rings" -> "from the relays that rings around the sensors must hold";
                    case "components" -> "from the relays that it takes to join groups of sensors";
                    case "tiles" -> "from the relays that it takes to join groups of sensors, added up tile by tile";
                    case "branching" -> "from a search through the ways to join groups of sensors";
                    case "cells" -> "from a search through whole relay counts in small areas";
                    case "search" -> "from a search through all placements of fewer relays";
                    case "sites" -> "from a search through the choices of sites";
                    case "zones" -> "from the pockets of land that the zones leave";
                    case "gateways" -> "from the number of gateways";
                    case "distance" -> "from the distance between two sensors";
                    case "degree" -> "from the neighbours that each sensor lacks";
                    case "steiner-length", "spanning-tree" -> "from the length of any network that joins the sensors";
                    case "rho" -> "from the SNDP bound divided by the paper's factor";
                    case "trivial" -> "which holds for any problem";
                    default -> "by another argument";
                };
        return words + " (" + name + ")";
    }
}
